/* SPDX-License-Identifier: MIT */

#pragma once

#include <glib.h>

/* Commands for sh. They run in an empty folder under a cap on memory and processor time, with
 * septet-cli on the path and tests/data in $DATA. `repeat TEXT N` prints TEXT N times. */
typedef struct
{
  const char *name;
  const char *script;
  int status;

  /* A pattern with * and ?. If it begins with {, JSON as test_assert_json_lines() takes it. */
  const char *out;

  /* What standard error must contain, or NULL if it must be empty. */
  const char *err;
} TestShellCase;

/* Returns the exit status. */
int test_shell_run (const char *script, char **out, char **err);

/* Returns the output of a script that must succeed. */
char *test_shell_get (const char *script);

void test_assert_shell (const TestShellCase *self);

/* Adds a test for each case, up to one with no name. */
void test_add_shell_cases (const char *group, const TestShellCase *cases);
