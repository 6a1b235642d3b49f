/* SPDX-License-Identifier: MIT */

#pragma once

/* For the files that define targets. Each is an area, fuzz-NAME.c, with a line in meson.build. */

#include "fuzz-targets.h"

/* Defines the area's table of targets. */
#define FUZZ_AREA(name, ...) const FuzzTarget fuzz_##name##_targets[] = { __VA_ARGS__, { NULL } }

/* So that every input is also tried with other options, which ones depends on the input. */
#define FUZZ_CHOOSE(input, choices) ((choices)[g_bytes_hash (input) % G_N_ELEMENTS (choices)])

/* Whether to make the slow checks too. A fuzzer makes them on one input in 16, and tests on all. */
static inline gboolean
fuzz_is_thorough (GBytes *input)
{
  return g_test_initialized () || g_bytes_hash (input) % 16 == 0;
}

static inline const char *
fuzz_get_text (GBytes *input)
{
  return g_bytes_get_size (input) > 0 ? g_bytes_get_data (input, NULL) : "";
}
