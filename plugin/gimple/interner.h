/* Numbers for tuples of words, in order of appearance, so that no address decides an order. */
#ifndef ERA_INTERNER_H
#define ERA_INTERNER_H

#include "plugin/compat/gcc.h"

namespace era
{

class interner
{
  public:
    /* The tuple's number, from 0. A new tuple gets the number size() had before. */
    uint32_t number(uintptr_t first, uintptr_t second, uintptr_t third = 0)
    {
        bool existed = false;
        uint32_t &slot = numbers.get_or_insert(key{first, second, third, true}, &existed);
        if (!existed)
            slot = count++;
        return slot;
    }

    uint32_t size() const
    {
        return count;
    }

  private:
    struct key {
        uintptr_t first, second, third;
        bool used;
    };

    struct key_traits : typed_noop_remove<key> {
        using value_type = key;
        using compare_type = key;
        static const bool empty_zero_p = true;

        static hashval_t hash(const key &k)
        {
            const uint64_t odd = 0x9e3779b97f4a7c15U;
            return static_cast<hashval_t>(((k.first * odd + k.second) * odd + k.third) * odd >> 32);
        }
        static bool equal(const key &a, const key &b)
        {
            return a.first == b.first && a.second == b.second && a.third == b.third;
        }
        static bool is_empty(const key &k)
        {
            return !k.used;
        }
        static bool is_deleted(const key & /*unused*/)
        {
            return false;
        }
        static void mark_empty(key &k)
        {
            k.used = false;
        }
    };

    hash_map<key, uint32_t, simple_hashmap_traits<key_traits, uint32_t>> numbers;
    uint32_t count = 0;
};

template <typename T> uintptr_t word(T *pointer)
{
    return reinterpret_cast<uintptr_t>(pointer);
}

} // namespace era

#endif
