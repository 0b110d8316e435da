/* One loop can take an assertion. The others only look as if they could. */
void abort(void);
void use(int);

#define CHECK(condition) ((condition) ? (void)0 : abort())

void plain(int count, int room)
{
    for (int i = 0; i < count; i++) {
        CHECK(i < room);
        use(i);
    }
}

void body_of_an_if(int count, int room, int wanted)
{
    if (wanted)
        for (int i = 0; i < count; i++) {
            CHECK(i < room);
            use(i);
        }
}

void under_a_pragma(int count, int room)
{
#pragma GCC unroll 1
    for (int i = 0; i < count; i++) {
        CHECK(i < room);
        use(i);
    }
}

void name_has_another_value(int count, int room)
{
    int limit = room;
    room = 0;
    for (int i = 0; i < count; i++) {
        CHECK(i < limit);
        use(i + room);
    }
}

void memory_has_changed(int count, int *room)
{
    int limit = *room;
    *room = 0;
    for (int i = 0; i < count; i++) {
        CHECK(i < limit);
        use(i);
    }
}

#define LOWER(value) ((value)--)

void changed_by_a_macro(int count, int room)
{
    int limit = room;
    LOWER(room);
    for (int i = 0; i < count; i++) {
        CHECK(i < limit);
        use(i + room);
    }
}

void signs_differ(unsigned count, int room)
{
    for (long i = 0; i < count; i++) {
        CHECK(i < room);
        use((int)i);
    }
}

void comment_between(int count, int room, int wanted)
{
    if (wanted) /* as in
        use(0);
        */
        for (int i = 0; i < count; i++) {
            CHECK(i < room);
            use(i);
        }
}
