// The engine, which Graphviz would otherwise load as a plugin.
#include "config.h"

#include "gvc.h"
#include "gvplugin_layout.h"

extern gvplugin_installed_t gvlayout_dot_layout[];

static gvplugin_api_t engines[] = {{API_layout, gvlayout_dot_layout}, {0}};
static gvplugin_library_t library = {"konnex", engines};

lt_symlist_t lt_preloaded_symbols[] = {{"gvplugin_konnex_LTX_library", &library}, {0}};
