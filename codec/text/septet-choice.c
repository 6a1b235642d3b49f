/* SPDX-License-Identifier: MIT */

/* Choosing an encoding.
 *
 * Spelling the text in every encoding would be slow, so a census of its characters gives each a
 * rank that it cannot beat. They are spelled in order of that, until none left can win. */

#include "text/septet-choice-private.h"
#include "text/septet-control-private.h"
#include "text/septet-unicode-private.h"

#include <string.h>

#define MAX_CANDIDATES 256
#define CENSUS_SLOTS 256
#define MIN_REFERENCE_SEPTETS 5
#define UNRANKED G_MAXUINT64

/* Segments, precedence, units and id, from the most significant bits down. */
typedef guint64 Rank;

typedef struct
{
  gunichar c;
  gunichar first_piece;
  guint count;
} Tally;

/* How often characters occur. One that finds no free slot goes uncounted, which only loosens the
 * bounds. */
typedef struct
{
  Tally tallies[CENSUS_SLOTS];
  guint n_tallies;
} Census;

static void
take_census (Census *self, const SeptetPrepared *text)
{
  gunichar chars[CENSUS_SLOTS];
  guint counts[CENSUS_SLOTS] = { 0 };
  guint8 used[CENSUS_SLOTS];
  guint n_used = 0;

  for (guint i = 0; i < text->length; i++)
    {
      gunichar c = text->chars[i];

      /* ASCII and one script's block each get a half, and so do not collide. */
      guint slot = c < 0x80 ? c : 0x80 | ((c ^ c >> 7) & 0x7F);

      if (counts[slot] == 0)
        {
          chars[slot] = c;
          used[n_used++] = (guint8) slot;
        }
      counts[slot] += chars[slot] == c;
    }

  self->n_tallies = n_used;
  for (guint i = 0; i < n_used; i++)
    {
      Tally *tally = &self->tallies[i];

      *tally = (Tally){ chars[used[i]], chars[used[i]], counts[used[i]] };
      if (septet_char_get_traits (tally->c) & SEPTET_TRAIT_DECOMPOSES)
        g_unichar_fully_decompose (tally->c, FALSE, &tally->first_piece, 1);
    }
}

static guint
list_candidates (const SeptetChoice *self, const SeptetEncoding **candidates)
{
  const SeptetCatalog *catalog = self->catalog;
  guint n = 0;

  if (self->allow_7bit)
    candidates[n++] = septet_catalog_get_default (catalog);

  if (self->allow_7bit && self->allow_shifts && self->profile == SEPTET_PROFILE_DRAFT)
    for (guint i = 0; i < catalog->n_drafts; i++)
      candidates[n++] = &catalog->drafts[i];

  if (self->allow_7bit && self->allow_shifts && self->profile == SEPTET_PROFILE_PUBLISHED)
    for (guint locking = 0; locking <= SEPTET_LAST_PUBLISHED_ID; locking++)
      for (guint single = locking == 0; single <= SEPTET_LAST_PUBLISHED_ID &&
                                        septet_catalog_has_locking_table (catalog, locking);
           single++)
        candidates[n++] = &catalog->pairs[locking][single];

  if (self->allow_ucs2)
    candidates[n++] = &catalog->ucs2;
  return n;
}

guint
septet_choice_get_precedence (const SeptetEncoding *encoding, gboolean has_references)
{
  if (septet_encoding_is_default (encoding))
    return 0;
  if (septet_encoding_is_ucs2 (encoding))
    return 2;
  return septet_encoding_is_draft (encoding) && !has_references ? 1 : 3;
}

static Rank
make_rank (const SeptetEncoding *encoding,
           guint order,
           guint segments,
           guint units,
           gboolean has_references)
{
  if (segments == G_MAXUINT)
    return UNRANKED;
  return (Rank) segments << 40 |
         (Rank) septet_choice_get_precedence (encoding, has_references) << 38 | (Rank) units << 8 |
         order;
}

static Rank
find_bound (const SeptetChoice *self,
            const Census *census,
            const SeptetEncoding *encoding,
            guint order)
{
  const SeptetIndex *index =
      septet_encoding_is_ucs2 (encoding) ? NULL : septet_encoding_get_index (encoding);
  guint units = 0;
  guint strangers = 0;
  guint segments = 1;

  for (guint i = 0; i < census->n_tallies; i++)
    {
      const Tally *tally = &census->tallies[i];
      SeptetEntry entry =
          index != NULL ? septet_index_lookup (index, tally->first_piece) : SEPTET_ENTRY_ONE_SEPTET;

      if (entry == 0 &&
          !(self->allow_references && index->has_references && tally->c >= SEPTET_MIN_REFERENCE))
        return UNRANKED;

      if (entry == 0)
        strangers += tally->count;
      else if (!(entry & (SEPTET_ENTRY_TAIL | SEPTET_ENTRY_CONTEXT)))
        units += tally->count;
    }

  units += strangers * MIN_REFERENCE_SEPTETS;
  if (units > septet_frame_get_room (&self->frame, encoding, FALSE))
    segments = 1 + (units - 1) / septet_frame_get_room (&self->frame, encoding, TRUE);
  return make_rank (encoding, order, segments, units, strangers > 0);
}

static Rank
spell_and_rank (const SeptetChoice *self,
                const SeptetPrepared *text,
                const SeptetEncoding *encoding,
                guint order,
                SeptetSpelling *out)
{
  septet_spell (text, 0, G_MAXUINT, encoding, self->allow_references, out);
  if (out->n_impossible > 0)
    return UNRANKED;
  return make_rank (encoding, order, septet_frame_count_segments (&self->frame, encoding, out),
                    out->length, out->n_references > 0);
}

static const SeptetEncoding *
search (const SeptetChoice *self, const SeptetPrepared *text, SeptetSpelling *out)
{
  const SeptetEncoding *candidates[MAX_CANDIDATES];
  Rank bounds[MAX_CANDIDATES];
  guint n = list_candidates (self, candidates);
  g_auto (SeptetSpelling) trial = { 0 };
  const SeptetEncoding *winner = NULL;
  Rank best = UNRANKED;
  Census census;

  take_census (&census, text);
  for (guint i = 0; i < n; i++)
    bounds[i] = find_bound (self, &census, candidates[i], i);

  for (;;)
    {
      Rank lowest = best;
      guint next = n;
      Rank rank;

      for (guint i = 0; i < n; i++)
        if (bounds[i] < lowest)
          {
            lowest = bounds[i];
            next = i;
          }
      if (next == n)
        return winner;

      bounds[next] = UNRANKED;
      rank = spell_and_rank (self, text, candidates[next], next, &trial);
      if (rank < best)
        {
          SeptetSpelling beaten = *out;

          *out = trial;
          trial = beaten;
          best = rank;
          winner = candidates[next];
        }
    }
}

const SeptetEncoding *
septet_choose (const SeptetChoice *self, const SeptetPrepared *text, SeptetSpelling *out)
{
  const SeptetEncoding *encoding = septet_catalog_get_default (self->catalog);

  /* Nothing beats one segment of the default alphabet. */
  if (self->allow_7bit && text->is_latin1 &&
      text->length <= septet_frame_get_room (&self->frame, encoding, FALSE) &&
      spell_and_rank (self, text, encoding, 0, out) >> 40 == 1)
    return encoding;

  encoding = search (self, text, out);
  if (encoding != NULL)
    return encoding;

  encoding = self->allow_ucs2 ? &self->catalog->ucs2 : septet_choose_nearest (self, text);
  septet_spell (text, 0, G_MAXUINT, encoding, self->allow_references, out);
  return encoding;
}

const SeptetEncoding *
septet_choose_nearest (const SeptetChoice *self, const SeptetPrepared *text)
{
  const SeptetEncoding *candidates[MAX_CANDIDATES];
  const SeptetEncoding *nearest = NULL;
  SeptetChoice seven_bit = *self;
  guint fewest = G_MAXUINT;
  Census census;
  guint n;

  seven_bit.allow_7bit = TRUE;
  seven_bit.allow_ucs2 = FALSE;
  n = list_candidates (&seven_bit, candidates);
  take_census (&census, text);

  for (guint i = 0; i < n; i++)
    {
      const SeptetIndex *index = septet_encoding_get_index (candidates[i]);
      guint lacking = 0;

      for (guint k = 0; k < census.n_tallies; k++)
        if (septet_index_lookup (index, census.tallies[k].first_piece) == 0)
          lacking += census.tallies[k].count;

      if (lacking < fewest)
        {
          fewest = lacking;
          nearest = candidates[i];
        }
    }
  return nearest;
}
