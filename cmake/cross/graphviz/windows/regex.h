// Windows has no regex.h. Graphviz matches patterns only to find plugins and to read images, and Konnex gives
// it neither, so here nothing matches.
#pragma once

typedef int regex_t;
typedef struct {
    int rm_so, rm_eo;
} regmatch_t;

#define REG_EXTENDED 0
#define REG_NOSUB 0
#define regcomp(...) 0
#define regexec(...) 1
#define regfree(pattern)
