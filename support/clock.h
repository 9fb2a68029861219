/* clock.h: the time, in nanoseconds. */
#pragma once

#include <stdint.h>
#include <time.h>

#define MILLISECOND INT64_C(1000000)
#define SECOND (1000 * MILLISECOND)

int64_t clock_nanoseconds(struct timespec time);
/* Since 1970, as file times are. */
int64_t clock_wall(void);
/* Never steps back. */
int64_t clock_steady(void);
