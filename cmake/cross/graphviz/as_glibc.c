#include "as_glibc.h"

#include <string.h>

// A merge sort.
void stableSort(void* items, size_t count, size_t size, int (*compare)(const void*, const void*)) {
    if (count < 2)
        return;
    char* const middle = (char*)items + count / 2 * size;
    char* const end = (char*)items + count * size;
    stableSort(items, count / 2, size, compare);
    stableSort(middle, count - count / 2, size, compare);
    char* const merged = malloc(count * size);
    char *left = items, *right = middle;
    for (char* to = merged; to != merged + count * size; to += size) {
        char** const from = right == end || (left != middle && compare(left, right) <= 0) ? &left : &right;
        memcpy(to, *from, size);
        *from += size;
    }
    memcpy(items, merged, count * size);
    free(merged);
}

// Each number is the sum of those 3 and 31 places before it. The first 31 come from Park and Miller's generator.
enum { longLag = 31, shortLag = 3, discarded = 310 };
static uint32_t recent[longLag];
static int place = -1;

void seedAdditive(unsigned seed) {
    recent[0] = seed == 0 ? 1 : seed;
    for (int i = 1; i < longLag; ++i)
        recent[i] = (uint32_t)(16807 * (uint64_t)recent[i - 1] % RAND_MAX);
    place = 0;
    for (int i = 0; i < discarded; ++i)
        nextAdditive();
}

int nextAdditive(void) {
    if (place < 0)
        seedAdditive(1);
    const uint32_t sum = recent[(place + shortLag) % longLag] += recent[place];
    place = (place + 1) % longLag;
    return (int)(sum >> 1);
}

// These two are as POSIX defines them.
static uint64_t state;

void seedCongruential(long seed) {
    state = (uint64_t)(uint32_t)seed << 16 | 0x330E;
}

double nextCongruential(void) {
    state = (0x5DEECE66DULL * state + 0xB) & 0xFFFFFFFFFFFFULL;
    return (double)state / 0x1p48;
}
