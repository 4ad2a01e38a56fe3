// A layout depends on the order that qsort gives to equal items, and on the numbers of rand. So that every
// machine draws the same picture, Graphviz gets functions that behave as those of the GNU C library do.
#pragma once

#include <stdint.h>
#include <stdlib.h>

void stableSort(void* items, size_t count, size_t size, int (*compare)(const void*, const void*));
void seedAdditive(unsigned seed);
int nextAdditive(void);
void seedCongruential(long seed);
double nextCongruential(void);

#undef RAND_MAX
#define RAND_MAX 2147483647
#define qsort stableSort
#define srand seedAdditive
#define rand nextAdditive
#define srand48 seedCongruential
#define drand48 nextCongruential
