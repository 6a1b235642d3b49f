/* SPDX-License-Identifier: MIT */

/* The room in a segment, and where to cut. */

#include "text/encode/septet-segmenter-private.h"

gboolean
septet_segmenter_has_locking_shift (const SeptetEncoding *encoding)
{
  return encoding != NULL && encoding->locking != NULL && encoding->locking->id != 0;
}

gboolean
septet_segmenter_has_single_shift (const SeptetSegmenter *self, const SeptetEncoding *encoding)
{
  if (encoding == NULL || encoding->single == NULL)
    return FALSE;
  return septet_encoding_is_draft (encoding) ? self->both_shifts || encoding->eight_bit
                                             : encoding->single->id != 0;
}

guint
septet_segmenter_get_header_size (const SeptetSegmenter *self,
                                  const SeptetEncoding *encoding,
                                  gboolean concatenated)
{
  guint elements = self->fixed_elements + (concatenated ? self->concat_element : 0);

  if (septet_segmenter_has_locking_shift (encoding))
    elements += SEPTET_SHIFT_ELEMENT_SIZE;
  if (septet_segmenter_has_single_shift (self, encoding))
    elements += SEPTET_SHIFT_ELEMENT_SIZE;
  return elements > 0 || self->always_header ? elements + 1 : 0;
}

guint
septet_segmenter_get_room (const SeptetSegmenter *self,
                           const SeptetEncoding *encoding,
                           gboolean concatenated)
{
  guint header = septet_segmenter_get_header_size (self, encoding, concatenated);
  guint bits = self->octets > header ? (self->octets - header) * 8 : 0;
  guint unit_bits = septet_encoding_get_unit_bits (encoding);

  /* Septets keep their places after a header, so fill bits round it up. */
  if (unit_bits == 7)
    return MAX ((bits - MIN (bits, (7 - header * 8 % 7) % 7)) / 7, 1);
  return MAX (unit_bits == 16 ? bits / 16 : bits / 8, 1);
}

gboolean
septet_segmenter_splits_cluster (const SeptetSegmenter *self,
                                 const SeptetSpelling *spelling,
                                 guint index)
{
  const SeptetCode *code = &spelling->codes[index];

  return self->continuations != NULL && index > 0 &&
         ((code->flags & (SEPTET_CODE_GLUED | SEPTET_CODE_MIDWAY)) ||
          code->source == code[-1].source || self->continuations[code->source]);
}

guint
septet_segmenter_find_cut (const SeptetSegmenter *self,
                           const SeptetSpelling *spelling,
                           guint start,
                           guint room)
{
  guint end = start + room;
  guint between_clusters;

  if (end >= spelling->length)
    return spelling->length;

  while (end > start && (spelling->codes[end].flags & SEPTET_CODE_GLUED))
    end--;

  between_clusters = end;
  while (between_clusters > start &&
         septet_segmenter_splits_cluster (self, spelling, between_clusters))
    between_clusters--;
  return between_clusters > start ? between_clusters : end;
}

guint
septet_segmenter_count_segments (const SeptetSegmenter *self,
                                 const SeptetEncoding *encoding,
                                 const SeptetSpelling *spelling)
{
  guint count = 0;
  guint room;

  if (spelling->length <= septet_segmenter_get_room (self, encoding, FALSE))
    return 1;

  room = septet_segmenter_get_room (self, encoding, TRUE);
  for (guint start = 0; start < spelling->length; count++)
    {
      guint end = septet_segmenter_find_cut (self, spelling, start, room);

      if (end == start)
        return G_MAXUINT;
      start = end;
    }
  return count;
}
