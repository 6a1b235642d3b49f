/* SPDX-License-Identifier: MIT */

#pragma once

#include <septet.h>

#include "report/septet-json.h"

G_BEGIN_DECLS

/* One line of JSON. */
void septet_message_append_json (GString *out, SeptetMessage *message, gboolean with_fields);

/* For a person to read in a terminal. */
void septet_message_append_text (GString *out, SeptetMessage *message, gboolean with_fields);

/* “Assumed: type deliver, with an SMSC prefix”, or NULL if nothing was. */
char *septet_message_describe_assumptions (SeptetMessage *message);

/* The words of a report's status or failure cause, or NULL. */
char *septet_message_describe_outcome (SeptetMessage *message);

void septet_styles_add_json (SeptetJson *json, const SeptetStyleRun *styles, guint n_styles);

G_END_DECLS
