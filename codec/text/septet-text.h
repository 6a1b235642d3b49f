/* SPDX-License-Identifier: MIT */

#pragma once

#include "text/septet-style.h"

G_BEGIN_DECLS

SEPTET_API GBytes *septet_text_transcode (GBytes *contents, GError **error);
SEPTET_API gboolean septet_text_validate (const char *text, gsize size, GError **error);
SEPTET_API GBytes *
septet_text_resolve (const char *text, gssize size, GArray **styles, GError **error);

G_END_DECLS
