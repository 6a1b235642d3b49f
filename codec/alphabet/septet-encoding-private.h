/* SPDX-License-Identifier: MIT */

#pragma once

#include "alphabet/septet-alphabet-private.h"

typedef struct _SeptetIndex SeptetIndex;

/* How the text of one segment is coded: a pair of 7-bit tables, or UCS-2 when there are none.
 * A draft alphabet is both of the pair. */
typedef struct
{
  char name[48];
  const SeptetAlphabet *locking;
  const SeptetAlphabet *single;
  SeptetIndex *index; /* derived on first use */
} SeptetEncoding;

static inline gboolean
septet_encoding_is_ucs2 (const SeptetEncoding *self)
{
  return self->locking == NULL;
}

static inline gboolean
septet_encoding_is_draft (const SeptetEncoding *self)
{
  return self->locking != NULL && self->locking->family == SEPTET_FAMILY_DRAFT;
}

static inline gboolean
septet_encoding_is_default (const SeptetEncoding *self)
{
  return self->locking != NULL && self->locking->id == 0 && self->single->id == 0;
}
