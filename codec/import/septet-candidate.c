/* SPDX-License-Identifier: MIT */

/* Plausibility: what makes hex a PDU rather than a time stamp, a phone number or a hash. */

#include "import/septet-candidate-private.h"
#include "septet-util-private.h"

#define MIN_PDU_DIGITS 16

/* Longer than any phone number or SIM serial number. */
#define MIN_SUSPECT_DIGITS 24

/* With a line to itself, a sound SMSC prefix is evidence enough. */
#define SCORE_LIKELY 2

SeptetPdu *
septet_candidate_read (const SeptetCandidate *self, const SeptetDecoder *decoder)
{
  gsize length = self->n_digits / 2;
  g_autofree guint8 *octets = g_malloc (length + 1);

  for (gsize i = 0; i < length; i++)
    octets[i] = (guint8) (self->digits[2 * i] << 4 | self->digits[2 * i + 1]);
  return septet_pdu_read (decoder, octets, length, &self->hint);
}

gboolean
septet_candidate_is_pdu (const SeptetCandidate *self,
                         const SeptetPdu *pdu,
                         const SeptetDecoder *decoder)
{
  gboolean expected = self->announced || decoder->form != SEPTET_FORM_AUTO;

  if (expected && self->alone)
    return TRUE;
  if (self->announced || septet_form_is_bare (pdu->form))
    return self->n_digits >= MIN_SUSPECT_DIGITS && pdu->score >= 0;
  return self->n_digits >= MIN_PDU_DIGITS &&
         pdu->score >= (self->alone ? SCORE_LIKELY : SEPTET_SCORE_CONVINCING);
}

static gboolean
has_odd_digit (const SeptetCandidate *self, const SeptetPdu *pdu)
{
  /* Padding may be wrapped anywhere. */
  return self->n_digits % 2 != 0 && !(self->digits[self->n_digits - 1] == 0x0F &&
                                      pdu->content_end < pdu->part.length && !pdu->overrun);
}

gboolean
septet_candidate_is_whole (const SeptetCandidate *self, const SeptetPdu *pdu)
{
  return septet_pdu_is_whole (pdu) && !has_odd_digit (self, pdu);
}

static gboolean
is_padding (const SeptetCandidate *self)
{
  for (guint i = 0; i < self->n_digits; i++)
    if (self->digits[i] != 0x0F)
      return FALSE;
  return TRUE;
}

gboolean
septet_candidate_settle (const SeptetCandidate *self, SeptetPdu *taken, SeptetFindings *findings)
{
  g_autoptr (SeptetPdu) pdu = taken;
  gboolean is_pdu = septet_candidate_is_pdu (self, pdu, findings->decoder);
  guint line = self->hint.line;

  if (!septet_form_is_bare (pdu->form) && !self->announced && is_padding (self))
    return FALSE;
  if (!is_pdu && !((self->alone || self->announced) && self->n_digits >= MIN_SUSPECT_DIGITS))
    return FALSE;

  if (has_odd_digit (self, pdu))
    septet_findings_complain (
        findings, SEPTET_ERROR_UNREADABLE, line,
        _ ("Line %u looks like a PDU, but has an odd number of hex digits (%u)"), line,
        self->n_digits);
  else if (is_pdu)
    septet_findings_add (findings, g_steal_pointer (&pdu));
  else
    septet_findings_complain (findings, SEPTET_ERROR_UNREADABLE, line,
                              _ ("Line %u has %u octets of hex that do not read as an SMS. Name "
                                 "their type to read them anyway"),
                              line, self->n_digits / 2);
  return TRUE;
}
