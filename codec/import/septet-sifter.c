/* SPDX-License-Identifier: MIT */

#include "import/septet-chain-private.h"
#include "import/septet-dump-private.h"
#include "import/septet-modem-private.h"
#include "import/septet-sifter-private.h"
#include "import/septet-unescape-private.h"

#include <string.h>

/* An announcement holds for a few lines, since a log may have others in between. */
#define ANNOUNCEMENT_LINES 3

/* A word this long may be a PDU in itself. Shorter ones start one only early in their run. */
#define MIN_LONG_WORD 16
#define MAX_LEADING_WORDS 10

#define MAX_BARE_OCTETS 256

struct _SeptetSifter
{
  SeptetFindings *findings;
  SeptetChain chain;
  SeptetDump dump;
  GString *chain_lead; /* what stood before the hex on the chain's first line */

  SeptetHint hint;
  guint announcement_left;
  guint line;

  GString *unescaped;
  GByteArray *literal;
  SeptetWords words;
};

SeptetSifter *
septet_sifter_new (SeptetFindings *findings)
{
  SeptetSifter *self = g_new0 (SeptetSifter, 1);

  self->findings = findings;
  self->chain_lead = g_string_new (NULL);
  self->unescaped = g_string_new (NULL);
  self->literal = g_byte_array_new ();
  septet_chain_init (&self->chain, findings);
  septet_dump_init (&self->dump, findings);
  septet_words_init (&self->words);
  return self;
}

void
septet_sifter_free (SeptetSifter *self)
{
  septet_words_clear (&self->words);
  septet_dump_clear (&self->dump);
  septet_chain_clear (&self->chain);
  g_byte_array_unref (self->literal);
  g_string_free (self->unescaped, TRUE);
  g_string_free (self->chain_lead, TRUE);
  g_free (self);
}

void
septet_sifter_end (SeptetSifter *self)
{
  septet_dump_close (&self->dump);
  septet_chain_close (&self->chain);
}

static SeptetCandidate
get_context (const SeptetSifter *self)
{
  SeptetCandidate context = { .announced = self->announcement_left > 0 };

  context.hint = context.announced ? self->hint : SEPTET_HINT_NONE;
  context.hint.line = self->line;
  return context;
}

/* A date or a time on a line of its own is words of hex, but of uneven widths or with two kinds of
 * separator. */
static gboolean
is_date_like (const SeptetWords *words)
{
  const SeptetWord *first = septet_words_get (words, 0);
  const char *after = words->line + first->end;

  return words->words->len > 1 && words->digits->len <= 20 && (*after == '-' || *after == ':') &&
         (first->n_digits != 2 || words->words->len == 3);
}

static SeptetCandidate
make_candidate (const SeptetSifter *self, guint first, guint end)
{
  const SeptetWords *words = &self->words;
  const SeptetWord *last = septet_words_get (words, end - 1);
  SeptetCandidate candidate = get_context (self);
  guint start = septet_words_get (words, first)->digit;

  candidate.digits = words->digits->data + start;
  candidate.n_digits = last->digit + last->n_digits - start;
  candidate.alone = first == 0 && end == words->words->len && !words->has_lead &&
                    !words->has_tail && !is_date_like (words);
  return candidate;
}

static gboolean
has_same_shape (const char *line, const GString *lead)
{
  for (gsize i = 0; i < lead->len; i++)
    if (line[i] != lead->str[i] && !(g_ascii_isdigit (line[i]) && g_ascii_isdigit (lead->str[i])))
      return FALSE;
  return TRUE;
}

/* A line can go on with a PDU if it is all hex, or has the same time stamp and tags in front. */
static gboolean
extend_chain (SeptetSifter *self)
{
  const SeptetWords *words = &self->words;
  guint n_words = words->words->len;
  guint first = 0;
  SeptetCandidate candidate;

  if (n_words == 0 || words->has_tail)
    return FALSE;

  if (self->chain_lead->len > 0 && has_same_shape (words->line, self->chain_lead))
    while (first < n_words && septet_words_get (words, first)->start < self->chain_lead->len)
      first++;
  else if (!make_candidate (self, 0, n_words).alone)
    return FALSE;

  if (first == n_words || septet_words_find_run_end (words, first) != n_words)
    return FALSE;

  candidate = make_candidate (self, first, n_words);
  return septet_chain_extend (&self->chain, &candidate);
}

/* The best of the ways to take a PDU from a run of words. */
typedef struct
{
  guint first;
  guint end;
  int merit;
  SeptetPdu *pdu;
} Pick;

/* Returns whether nothing could be better. */
static gboolean
consider (const SeptetSifter *self, guint first, guint end, Pick *best)
{
  SeptetCandidate candidate = make_candidate (self, first, end);
  SeptetPdu *pdu = septet_candidate_read (&candidate, self->findings->decoder);
  gboolean whole = septet_candidate_is_whole (&candidate, pdu) &&
                   septet_candidate_is_pdu (&candidate, pdu, self->findings->decoder);
  int merit = pdu->score + (candidate.alone ? 2 : 0);

  if (whole || best->pdu == NULL || merit > best->merit)
    {
      g_clear_pointer (&best->pdu, septet_pdu_free);
      *best = (Pick){ first, end, merit, pdu };
    }
  else
    septet_pdu_free (pdu);
  return whole;
}

static gboolean
is_long (const SeptetSifter *self, guint index)
{
  return septet_words_get (&self->words, index)->n_digits >= MIN_LONG_WORD;
}

/* Picks from the words of a run up to its first long one. Dates and counts may come first. */
static Pick
pick (const SeptetSifter *self, guint first, guint end)
{
  Pick best = { 0 };

  for (guint i = first; i < end; i++)
    {
      gboolean short_enough = septet_words_get (&self->words, end - 1)->digit -
                                  septet_words_get (&self->words, i)->digit <=
                              4 * MAX_BARE_OCTETS;

      if ((i == 0 || (short_enough && (i - first < MAX_LEADING_WORDS || is_long (self, i)))) &&
          consider (self, i, end, &best))
        break;

      if (is_long (self, i))
        {
          if (i + 1 < end || best.pdu == NULL)
            consider (self, i, i + 1, &best);

          /* Whatever is no PDU must not hide the long words after it. */
          if (best.end > i + 1 && best.pdu->score < SEPTET_SCORE_CONVINCING && i + 1 < end &&
              is_long (self, i + 1))
            {
              g_clear_pointer (&best.pdu, septet_pdu_free);
              consider (self, i, i + 1, &best);
            }
          break;
        }
    }

  if (best.pdu == NULL)
    consider (self, first, end, &best);
  return best;
}

static void
take_pick (SeptetSifter *self, Pick *pick)
{
  const SeptetWords *words = &self->words;
  SeptetCandidate candidate = make_candidate (self, pick->first, pick->end);
  gboolean may_go_on = pick->pdu->truncated && pick->end == words->words->len && !words->has_tail;
  gboolean promising = candidate.alone || pick->pdu->score >= 2;

  if (may_go_on && promising)
    {
      g_string_truncate (self->chain_lead, 0);
      g_string_append_len (self->chain_lead, words->line,
                           septet_words_get (words, pick->first)->start);
      septet_chain_start (&self->chain, &candidate);
      septet_pdu_free (pick->pdu);
      self->announcement_left = 0;
    }
  else if (septet_candidate_settle (&candidate, pick->pdu, self->findings))
    self->announcement_left = 0;
}

static void
sift_words (SeptetSifter *self)
{
  for (guint first = 0, end = 0; first < self->words.words->len;)
    {
      Pick best;

      end = first < end ? end : septet_words_find_run_end (&self->words, first);
      best = pick (self, first, end);
      take_pick (self, &best);
      first = best.end;
    }
}

/* Returns the part of the line that is left to look at. */
static char *
note_announcement (SeptetSifter *self, char *line)
{
  SeptetHint hint;
  gsize hex_length;
  const char *rest = septet_modem_find_announcement (line, &hint, &hex_length);

  if (rest == NULL)
    return line;

  septet_sifter_end (self);
  self->hint = hint;
  self->announcement_left = ANNOUNCEMENT_LINES;

  line += rest - line;
  if (hex_length > 0)
    line[hex_length] = '\0';
  return line;
}

static void
sift_line (SeptetSifter *self, char *line)
{
  SeptetCandidate context;

  line = note_announcement (self, line);
  if (line[strspn (line, " \t")] == '\0')
    return;

  septet_words_scan (&self->words, line);
  if (self->dump.open && septet_dump_extend (&self->dump, &self->words))
    return;
  if (septet_chain_is_open (&self->chain) && extend_chain (self))
    return;
  septet_sifter_end (self);

  context = get_context (self);
  if (septet_dump_start (&self->dump, &self->words, &context))
    self->announcement_left = 0;
  else
    sift_words (self);

  if (self->announcement_left > 0)
    self->announcement_left--;
}

/* Takes octets that are a PDU beyond doubt, and so cannot go on with an earlier line. */
static gboolean
take_if_convincing (SeptetSifter *self, const guint8 *octets, gsize length, gboolean must_be_whole)
{
  SeptetHint hint = get_context (self).hint;
  g_autoptr (SeptetPdu) pdu = septet_pdu_read (self->findings->decoder, octets, length, &hint);

  if (pdu->score <= SEPTET_SCORE_CONVINCING || (must_be_whole && !septet_pdu_is_whole (pdu)))
    return FALSE;

  septet_sifter_end (self);
  septet_findings_add (self->findings, g_steal_pointer (&pdu));
  self->announcement_left = 0;
  return TRUE;
}

void
septet_sifter_add_line (SeptetSifter *self, const char *text, gsize size, guint number)
{
  guint8 octets[MAX_BARE_OCTETS];

  self->line = number;

  /* Most lines of a long file are one bare PDU each. */
  if (size >= MIN_LONG_WORD && size <= 2 * sizeof octets &&
      septet_words_convert_bare (text, size, octets) &&
      take_if_convincing (self, octets, size / 2, TRUE))
    return;

  if (septet_unescape_literal (text, size, self->literal) &&
      take_if_convincing (self, self->literal->data, self->literal->len, FALSE))
    return;

  septet_unescape_line (text, size, self->unescaped);
  for (char *line = self->unescaped->str, *next; line != NULL; line = next)
    {
      next = strchr (line, '\n');
      if (next != NULL)
        *next++ = '\0';
      sift_line (self, line);
    }
}
