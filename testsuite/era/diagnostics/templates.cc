// C++: templates, clean-ups and other code that the front end makes.
// { dg-era-warn all }
// { dg-era-variant "-O0" }
// { dg-era-variant "-O2" }
#include <string>
#include <vector>

void act(int);

template <int LIMIT> struct bounded {
    void check(unsigned char byte)
    {
        int wide = byte;
        if (wide > LIMIT)
            act(1);
    }
};

void instantiate(unsigned char byte)
{
    bounded<300>().check(byte);
}

void no_template(unsigned char byte)
{
    int wide = byte;
    if (wide > 300)
        act(1); // { dg-warning "no run reaches this code" }
}

struct base {
    virtual ~base();
    int count;
};

struct derived : std::string, base {
};

int made_by_the_front_end(const std::vector<std::string> &names, derived *d, bool c)
{
    static std::string once = names[0];
    int total = d->count;
    base *converted = d;
    for (const std::string &name : names)
        total += (c ? name + "x" : std::string()).size();
    delete[] new std::string[total];
    delete converted;
    return total;
}

int in_a_lambda(int n)
{
    return [](int k) { return k ? 0 : 100 / k; }(n); // { dg-warning "the divisor 'k' is zero" }
}
