/* SPDX-License-Identifier: MIT */

#pragma once

#include "render/septet-layout.h"

/* The layout's text as it is handed to the shaper. */
typedef struct
{
  SeptetSort *sorts;
  guint8 *run_levels; /* the levels, but with each mark that moves nothing in its neighbours' run */
} SeptetSorts;

/* Fills in @layout's characters and styles, and gives each character its font. */
void septet_sorts_init (SeptetSorts *self,
                        SeptetLayout *layout,
                        const SeptetStyledText *text,
                        const SeptetLayoutOptions *options);
void septet_sorts_clear (SeptetSorts *self);

/* Fills in the levels of one paragraph, and returns its own level. */
guint8 septet_sorts_resolve (
    SeptetSorts *self, SeptetLayout *layout, guint start, guint end, SeptetBidi bidi);

/* The last step, once every run has its place. */
void septet_layout_find_marks_and_ink (SeptetLayout *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SeptetSorts, septet_sorts_clear)
