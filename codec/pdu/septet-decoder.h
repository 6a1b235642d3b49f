/* SPDX-License-Identifier: MIT */

#pragma once

#include "alphabet/septet-catalog.h"
#include "pdu/septet-message.h"

G_BEGIN_DECLS

/**
 * SeptetDecoder:
 *
 * The settings for reading PDUs. Once they are set, any number of threads may decode with it.
 */
typedef struct _SeptetDecoder SeptetDecoder;

#define SEPTET_TYPE_DECODER (septet_decoder_get_type ())

SEPTET_API GType septet_decoder_get_type (void);
SEPTET_API SeptetDecoder *septet_decoder_new (SeptetCatalog *catalog);
SEPTET_API SeptetDecoder *septet_decoder_copy (const SeptetDecoder *self);
SEPTET_API void septet_decoder_free (SeptetDecoder *self);
SEPTET_API gboolean septet_decoder_set (SeptetDecoder *self,
                                        const char *option,
                                        const char *value,
                                        GError **error);
SEPTET_API gboolean septet_decoder_check (const SeptetDecoder *self, GError **error);
SEPTET_API SeptetMessage *
septet_decoder_decode (const SeptetDecoder *self, const guint8 *octets, gsize length);
SEPTET_API SeptetMessage *septet_decoder_reread (const SeptetDecoder *self, SeptetMessage *message);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SeptetDecoder, septet_decoder_free)

G_END_DECLS
