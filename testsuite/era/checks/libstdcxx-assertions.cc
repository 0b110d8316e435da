/* libstdc++'s assertions. */
// { dg-do run }
// { dg-options "-std=c++17 -D_GLIBCXX_ASSERTIONS" }
// { dg-era-fails 1 "Assertion .* failed" }
// { dg-era-fails 2 "Assertion .* failed" }
#include "../test.h"

#include <string_view>
#include <vector>

TESTED bool is_palindrome(const std::vector<int> &v)
{
    for (size_t i = 0; i < v.size() / 2; i++) {
        int left = v[i]; // { dg-era-before 13 check }
        int right = v[v.size() - 1 - i];
        if (left != right)
            return false;
    }
    return true;
}

TESTED int mirror_off_by_one(const std::vector<int> &v, size_t i)
{
    if (i >= v.size() / 2)
        return 0;
    return v[v.size() - i]; // { dg-era kept }
}

TESTED size_t trimmed_length(std::string_view text)
{
    size_t length = text.size();
    while (length > 0) {
        if (text[length - 1] != ' ') // { dg-era check }
            break;
        length--;
    }
    return length;
}

TESTED int after_shrinking(std::vector<int> &v, std::vector<int> &other, size_t i)
{
    if (i >= v.size())
        return 0;
    other.clear();
    return v[i]; // { dg-era kept }
}

int main(int argc, char **argv)
{
    setbuf(stdout, NULL); // GCC 11's library reports there, and aborts without flushing
    long twin = chosen_twin(argc, argv);
    std::vector<int> v = {1, 2, 3, 2, 1}, other;
    EXPECT(is_palindrome(v) && !is_palindrome({1, 2}));
    EXPECT(trimmed_length("ab  ") == 2 && trimmed_length("  ") == 0);
    EXPECT(mirror_off_by_one(v, twin == 1 ? 0 : 1) == 1);
    EXPECT(after_shrinking(v, twin == 2 ? v : other, 1) == 2);
}
