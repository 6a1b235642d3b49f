/* SPDX-License-Identifier: MIT */

#pragma once

#include "alphabet/septet-catalog.h"
#include "text/septet-plan.h"

G_BEGIN_DECLS

/**
 * SeptetEncoder:
 *
 * The options for writing messages. Once they are set, any number of threads may encode with it.
 */
typedef struct _SeptetEncoder SeptetEncoder;

#define SEPTET_TYPE_ENCODER (septet_encoder_get_type ())

SEPTET_API GType septet_encoder_get_type (void);
SEPTET_API SeptetEncoder *septet_encoder_new (SeptetCatalog *catalog);
SEPTET_API SeptetEncoder *septet_encoder_copy (const SeptetEncoder *self);
SEPTET_API void septet_encoder_free (SeptetEncoder *self);
SEPTET_API gboolean septet_encoder_set (SeptetEncoder *self,
                                        const char *option,
                                        const char *value,
                                        GError **error);
SEPTET_API gboolean septet_encoder_check (const SeptetEncoder *self,
                                          gboolean for_pdus,
                                          GError **error);
SEPTET_API const char *septet_encoder_get_kind (const SeptetEncoder *self);
SEPTET_API SeptetPlan *
septet_encoder_count (const SeptetEncoder *self, const char *text, gssize size, GError **error);
SEPTET_API SeptetPlan *
septet_encoder_encode (const SeptetEncoder *self, const char *text, gssize size, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SeptetEncoder, septet_encoder_free)

G_END_DECLS
