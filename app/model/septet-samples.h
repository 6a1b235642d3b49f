/* SPDX-License-Identifier: MIT */

#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* A message of data/samples.ini. */
typedef struct
{
  char *id;
  char *alphabet;
  char *title;
  char *note; /* what to look at */
  char *text;
  gboolean is_starter; /* offered in the composer, and not in the gallery */
  gboolean beside_naskh;
} SeptetSample;

/* An array of SeptetSample, with the titles and notes translated. */
GArray *septet_samples_parse (GBytes *contents);

G_END_DECLS
