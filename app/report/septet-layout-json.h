/* SPDX-License-Identifier: MIT */

#pragma once

#include "render/septet-layout.h"

G_BEGIN_DECLS

/* One line of JSON that describes what is drawn. */
void septet_layout_append_json (GString *out, const SeptetLayout *layout);

G_END_DECLS
