/* SPDX-License-Identifier: MIT */

#pragma once

#include "alphabet/septet-catalog.h"
#include "alphabet/septet-encoding-private.h"

struct _SeptetCatalog
{
  gboolean builtin;
  const SeptetAlphabet *by_id[256];
  const SeptetAlphabet *alphabets[256];
  guint n_alphabets;

  SeptetEncoding ucs2;

  /* Indexed by locking and single id. The name is empty where there is no such locking table. */
  SeptetEncoding pairs[SEPTET_LAST_PUBLISHED_ID + 1][SEPTET_LAST_PUBLISHED_ID + 1];

  /* In order of id. */
  SeptetEncoding drafts[256];
  guint n_drafts;
};

/* A catalog with @alphabet added, or in place of the one with its id. */
SeptetCatalog *septet_catalog_new_with (SeptetCatalog *self, const SeptetAlphabet *alphabet);

/* NULL unless @id is that of a draft alphabet. */
const SeptetEncoding *septet_catalog_get_draft (const SeptetCatalog *self, guint id);

/* Takes “ucs2”, the name or id of an alphabet, LOCKING+SINGLE, or “auto” for NULL. */
gboolean septet_catalog_parse_encoding (SeptetCatalog *self,
                                        const char *name,
                                        const SeptetEncoding **encoding,
                                        GError **error);

static inline const SeptetEncoding *
septet_catalog_get_default (const SeptetCatalog *self)
{
  return &self->pairs[0][0];
}

static inline gboolean
septet_catalog_has_locking_table (const SeptetCatalog *self, guint id)
{
  return self->pairs[id][0].name[0] != '\0';
}
