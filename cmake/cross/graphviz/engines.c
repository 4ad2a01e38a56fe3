// The engines, which Graphviz would otherwise load as plugins.
#include "config.h"

#include "gvc.h"
#include "gvplugin_layout.h"

extern gvplugin_installed_t gvlayout_dot_layout[];
void sfdp_layout(graph_t* graph);
void sfdp_cleanup(graph_t* graph);

static gvlayout_engine_t sfdp = {sfdp_layout, sfdp_cleanup};
static gvlayout_features_t noFeatures;
static gvplugin_installed_t springs[] = {{0, "sfdp", 0, &sfdp, &noFeatures}, {0}};
static gvplugin_api_t engines[] = {{API_layout, gvlayout_dot_layout}, {API_layout, springs}, {0}};
static gvplugin_library_t library = {"konnex", engines};

lt_symlist_t lt_preloaded_symbols[] = {{"gvplugin_konnex_LTX_library", &library}, {0}};
