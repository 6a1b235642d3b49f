/* SPDX-License-Identifier: MIT */

#pragma once

#include "cli/cli.h"

G_BEGIN_DECLS

/* Is given each piece of a file as it comes. Returns FALSE to stop. */
typedef gboolean (*CliChunkFunc) (const guint8 *bytes, gsize size, gpointer user_data);

/* “-” is standard input. */
gboolean cli_stream_file (const char *path, CliChunkFunc func, gpointer user_data, GError **error);

/* Refuses a file of more than @mebibytes without reading the rest. */
GBytes *cli_read_file (const char *path, guint mebibytes, GError **error);

/* The text from the argument, --file or standard input, less one final line end of a file unless
 * it is to be cut into --lines. It is
 * not yet known to be valid UTF-8. */
GBytes *cli_read_text (const Cli *cli, guint mebibytes, GError **error);

G_END_DECLS
