/* SPDX-License-Identifier: MIT */

#pragma once

#include "pdu/decode/septet-pdu-private.h"

/* With a line to itself, a sound SMSC prefix is evidence enough. */
#define SEPTET_SCORE_LIKELY 2

/* A score from which octets count as a PDU wherever they are found. */
#define SEPTET_SCORE_CONVINCING 4

typedef struct
{
  int score;   /* the evidence that a reading is right, less the penalty */
  int penalty; /* the evidence against it */
} SeptetScore;

SeptetScore septet_judge (const SeptetPdu *pdu) G_GNUC_PURE;

gboolean septet_judge_is_usual_address (guint type);

static inline int
septet_judge_score (const SeptetPdu *pdu)
{
  return septet_judge (pdu).score;
}

/* Whether nothing at all speaks against a reading. */
static inline gboolean
septet_judge_is_flawless (const SeptetPdu *pdu)
{
  return septet_pdu_is_whole (pdu) && septet_judge (pdu).penalty == 0;
}

/* Whether a reading is so good that no other need be tried. */
static inline gboolean
septet_judge_is_certain (const SeptetPdu *pdu)
{
  SeptetScore judged = septet_judge (pdu);

  return septet_pdu_is_whole (pdu) && judged.penalty == 0 && judged.score > SEPTET_SCORE_CONVINCING;
}
