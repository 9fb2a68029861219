#include "support/clock.h"

int64_t clock_nanoseconds(struct timespec time) {
    /* A file may bear any date, so let the product wrap. */
    return (int64_t)((uint64_t)time.tv_sec * (uint64_t)SECOND + (uint64_t)time.tv_nsec);
}

static int64_t read_clock(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return clock_nanoseconds(now);
}

int64_t clock_wall(void) {
    return read_clock(CLOCK_REALTIME);
}

int64_t clock_steady(void) {
    return read_clock(CLOCK_MONOTONIC);
}
