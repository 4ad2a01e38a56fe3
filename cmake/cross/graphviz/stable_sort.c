#include "stable_sort.h"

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
