// A layout depends on the order that qsort gives to equal items. So that every machine draws the same
// picture, Graphviz gets a stable sort, as it does from the GNU C library of Debian 12.
#pragma once

#include <stdint.h>
#include <stdlib.h>

void stableSort(void* items, size_t count, size_t size, int (*compare)(const void*, const void*));

#define qsort stableSort
