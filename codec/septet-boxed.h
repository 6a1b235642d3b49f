/* SPDX-License-Identifier: MIT */

/* For language bindings, which copy a struct so that it may outlive its plan or message. */

#pragma once

#include "pdu/septet-message.h"
#include "text/septet-plan.h"

G_BEGIN_DECLS

SEPTET_API GType septet_field_get_type (void);
SEPTET_API GType septet_part_get_type (void);
SEPTET_API GType septet_problem_get_type (void);
SEPTET_API GType septet_replacement_get_type (void);
SEPTET_API GType septet_segment_get_type (void);
SEPTET_API GType septet_span_get_type (void);
SEPTET_API GType septet_style_get_type (void);
SEPTET_API GType septet_style_run_get_type (void);
SEPTET_API GType septet_suggestion_get_type (void);

SEPTET_API const SeptetReplacement *
septet_suggestion_get_replacements (const SeptetSuggestion *self, guint *length);

G_END_DECLS
