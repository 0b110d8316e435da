// D's checks of indices and slices.
// { dg-do run }
// { dg-options "-fno-inline -fno-ipa-cp -fno-ipa-vrp" }
// { dg-era-fails 1 {index \[3\] (is out of bounds|exceeds)} }

size_t keepPositive(int[] items)
{
    size_t kept = 0;
    foreach (item; items)
        if (item > 0)
            items[kept++] = item; // { dg-era check }
    return kept;
}

const(char)[] secondHalf(const(char)[] text, size_t from)
{
    if (from > text.length)
        return null;
    return text[from + (text.length - from) / 2 .. $]; // { dg-era check }
}

size_t keepPositiveFrom(int[] items, size_t start)
{
    size_t kept = start;
    foreach (item; items)
        if (item > 0)
            items[kept++] = item; // { dg-era kept }
    return kept;
}

void main(string[] arguments)
{
    int[] items = [1, -2, 3];
    assert(keepPositive(items) == 2 && items[1] == 3);
    assert(secondHalf("abcde", 1) == "de");
    assert(keepPositiveFrom([1, 2, 3], arguments.length - 1) == 3);
}
