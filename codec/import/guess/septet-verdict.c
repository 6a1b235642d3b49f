/* SPDX-License-Identifier: MIT */

/* What makes hex a PDU rather than a time stamp, a phone number or a hash. */

#include "import/guess/septet-verdict-private.h"

/* Longer than any phone number or SIM serial number. */
#define MIN_SUSPECT_DIGITS 24

/* For octets that are meant as a PDU: text of this many bits, or the start of a TPDU. */
#define BITS_OF_NAMED_TEXT 16
#define BITS_OF_NAMED_START 10

/* As many as a flawless SUBMIT with no recipient yet has. */
#define BITS_OF_FLAWLESS 13

/* Bare text has no lengths to confirm it, so in a log it needs this many bits more. */
#define BITS_FOR_BARE_TEXT 10

/* Whether its type shows only in how much it looks like text, with no lengths to confirm it. */
static gboolean
rests_on_text (const SeptetPdu *pdu)
{
  return !septet_pdu_type_is_tpdu (pdu->framing.type) && pdu->framing.envelope == NULL;
}

gboolean
septet_verdict_is_likely (const SeptetPdu *pdu)
{
  if (rests_on_text (pdu))
    return septet_evidence_weigh (pdu) >=
           (pdu->framing.type == SEPTET_PDU_UCS2 ? BITS_OF_NAMED_TEXT : SEPTET_EVIDENCE_LIKELY);
  if (septet_pdu_is_whole (pdu))
    return septet_judge_score (pdu) >= SEPTET_SCORE_LIKELY ||
           septet_evidence_weigh (pdu) >= BITS_OF_NAMED_TEXT;
  return septet_evidence_weigh (pdu) >=
         (septet_pdu_is_truncated (pdu) && septet_judge (pdu).penalty == 0
              ? BITS_OF_NAMED_START
              : SEPTET_EVIDENCE_LIKELY);
}

/* Long numbers are in one script by their nature, and must read as text throughout. */
static int
get_least_for_text (const SeptetCandidate *self, const SeptetPdu *pdu, int least)
{
  if (pdu->framing.type == SEPTET_PDU_ETWS)
    return SEPTET_EVIDENCE_SURE;
  return MAX (least + BITS_FOR_BARE_TEXT,
              septet_candidate_is_decimal (self) ? (int) self->n_digits * 7 / 4 : 0);
}

gboolean
septet_verdict_is_pdu (const SeptetCandidate *self,
                       const SeptetPdu *pdu,
                       const SeptetDecoderOptions *options)
{
  gboolean typed =
      options->type != SEPTET_PDU_AUTO || (self->announced && self->hint.type != SEPTET_PDU_AUTO);
  gboolean flawless = septet_judge_is_flawless (pdu);
  int least = self->alone && !self->in_noise ? SEPTET_EVIDENCE_LIKELY : SEPTET_EVIDENCE_SURE;
  int score = septet_judge_score (pdu);

  if (pdu->framing.is_signalling && septet_pdu_is_whole (pdu))
    return self->n_digits >= MIN_SUSPECT_DIGITS;
  if (self->alone && (typed || self->announced))
    return typed || septet_verdict_is_likely (pdu) ||
           (septet_pdu_is_truncated (pdu) && score >= 0 && !rests_on_text (pdu));
  if (self->alone && options->prefix != SEPTET_ANSWER_AUTO &&
      self->n_digits >= SEPTET_MIN_PDU_DIGITS && !self->in_noise &&
      !septet_candidate_is_decimal (self) && septet_verdict_is_likely (pdu))
    return TRUE;
  if (typed && !septet_pdu_type_is_tpdu (pdu->framing.type))
    return self->n_digits >= MIN_SUSPECT_DIGITS && score >= 0;
  if (self->announced)
    return self->n_digits >= SEPTET_MIN_PDU_DIGITS &&
           (typed ? score >= SEPTET_SCORE_LIKELY : septet_verdict_is_likely (pdu));

  if (self->n_digits < SEPTET_MIN_PDU_DIGITS ||
      (self->in_noise && (!flawless || rests_on_text (pdu))))
    return FALSE;
  if (rests_on_text (pdu))
    return septet_evidence_weigh (pdu) >= get_least_for_text (self, pdu, least);

  /* Decimal numbers are everywhere in a log, and pass for addresses more easily than hex does. */
  if (septet_candidate_is_decimal (self))
    {
      if (pdu->numbers[SEPTET_NUMBER_PID] != 0 && pdu->time.text[0] == '\0' &&
          pdu->framing.envelope == NULL)
        return FALSE;
      score -= flawless ? 2 : 4;
      least += flawless ? 0 : (int) MIN (self->n_digits / 2, 16);
    }

  if (self->alone && !self->in_noise && self->hint.last_line == 0 && flawless &&
      pdu->framing.envelope == NULL)
    return score >= SEPTET_SCORE_LIKELY && septet_evidence_weigh (pdu) >= BITS_OF_FLAWLESS;
  return septet_evidence_weigh (pdu) >= least;
}

static gboolean
is_international (const char *address)
{
  gsize n_digits = address[0] == '+' ? strspn (address + 1, "0123456789") : 0;

  return n_digits >= 10 && n_digits <= 15 && address[n_digits + 1] == '\0';
}

gboolean
septet_verdict_is_suspect (const SeptetCandidate *self, const SeptetPdu *pdu)
{
  gboolean decimal = septet_candidate_is_decimal (self);

  if (self->alone && is_international (pdu->smsc.text))
    return TRUE;
  if (!decimal && (self->alone ||
                   (septet_evidence_weigh (pdu) >= SEPTET_EVIDENCE_LIKELY &&
                    (is_international (pdu->smsc.text) || is_international (pdu->address.text)))))
    return self->n_digits > SEPTET_MIN_PDU_DIGITS;
  return self->announced && self->n_digits >= MIN_SUSPECT_DIGITS;
}

gboolean
septet_verdict_is_sure (const SeptetPdu *pdu)
{
  gboolean flawless = septet_judge_is_flawless (pdu) && !rests_on_text (pdu);

  if (septet_pdu_type_is_bare (pdu->framing.type) && pdu->framing.envelope == NULL)
    return FALSE;
  return septet_evidence_weigh (pdu) >= SEPTET_EVIDENCE_SURE + (flawless ? 0 : BITS_FOR_BARE_TEXT);
}
