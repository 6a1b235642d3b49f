/* SPDX-License-Identifier: MIT */

#pragma once

#include <adwaita.h>

#include "model/septet-mappings.h"

G_BEGIN_DECLS

#define SEPTET_APPLICATION_ID "io.github.septet.Septet"

#define SEPTET_TYPE_APPLICATION (septet_application_get_type ())
G_DECLARE_FINAL_TYPE (SeptetApplication, septet_application, SEPTET, APPLICATION, AdwApplication)

SeptetApplication *septet_application_new (void);

/* What the running application shares among its windows. */
GSettings *septet_get_settings (void);
SeptetMappings *septet_get_mappings (void);
SeptetCatalog *septet_get_catalog (void);
const GArray *septet_get_samples (void); /* of SeptetSample */

/* Its SeptetWindows, the last used first. Free only the list. */
GList *septet_list_windows (GtkApplication *application);

G_END_DECLS
