/* SPDX-License-Identifier: MIT */

/* Showing once a PDU that a log has both as text and in a dump, as Gammu’s does. */

#include "import/log/septet-echoes-private.h"

static guint64
stir (guint64 hash, guint64 word)
{
  hash = (hash ^ word) * G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);
  return hash ^ hash >> 32;
}

static guint64
hash_pdu (const SeptetPdu *pdu)
{
  const char *time = pdu->framing.is_string ? septet_pdu_get_time (pdu) : NULL;
  guint64 hash = pdu->part.length + (time != NULL ? g_str_hash (time) : 0);
  guint64 word;
  gsize at = 0;

  for (; at + sizeof word <= pdu->part.length; at += sizeof word)
    {
      memcpy (&word, pdu->octets + at, sizeof word);
      hash = stir (hash, word);
    }
  for (word = 0; at < pdu->part.length; at++)
    word = word << 8 | pdu->octets[at];
  return stir (hash, word);
}

gboolean
septet_echoes_pair (SeptetEchoes *self, const SeptetPdu *pdu, gboolean dumped)
{
  guint64 hash = hash_pdu (pdu);
  guint n_others = dumped ? self->n_seen - self->n_dumped : self->n_dumped;

  for (guint i = 0; n_others > 0 && i < MIN (self->n_seen, SEPTET_N_ECHOES); i++)
    {
      SeptetSighting *other = &self->latest[i];

      if (other->hash == hash && other->unpaired && other->dumped != dumped)
        {
          other->unpaired = FALSE;
          return TRUE;
        }
    }

  self->latest[self->n_seen++ % SEPTET_N_ECHOES] = (SeptetSighting){ hash, dumped, TRUE };
  self->n_dumped += dumped ? 1 : 0;
  return FALSE;
}
