/* SPDX-License-Identifier: MIT */

#include "cli/cli-output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

void
cli_output_init (CliOutput *self, const char *path)
{
  gboolean standard = path == NULL || g_str_equal (path, "-");

  *self = (CliOutput){ g_string_new (NULL), standard ? NULL : path,
                       .fd = standard ? STDOUT_FILENO : -1 };
}

gboolean
cli_output_is_terminal (const CliOutput *self)
{
  return self->path == NULL && isatty (self->fd);
}

void
cli_append_bytes (GString *buffer, GBytes *bytes)
{
  g_string_append_len (buffer, g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes));
  g_bytes_unref (bytes);
}

static int
open_file (CliOutput *self)
{
  struct stat old;
  gboolean exists = stat (self->path, &old) == 0;
  /* A device or a pipe cannot be replaced. */
  if (exists && !S_ISREG (old.st_mode))
    return open (self->path, O_WRONLY | O_CLOEXEC);
  if (exists && access (self->path, W_OK) != 0)
    return -1;

  self->target = exists ? realpath (self->path, NULL) : g_strdup (self->path);
  if (self->target == NULL)
    return -1;

  self->temporary = g_strconcat (self->target, ".XXXXXX", NULL);
  return g_mkstemp_full (self->temporary, O_WRONLY | O_CLOEXEC,
                         exists ? (int) (old.st_mode & 0777) : 0666);
}

static void
note_problem (CliOutput *self, gboolean failed)
{
  if (failed && self->problem == 0)
    self->problem = errno;
}

static void
write_buffer (CliOutput *self)
{
  if (self->fd < 0 && self->problem == 0)
    {
      self->fd = open_file (self);
      note_problem (self, self->fd < 0);
    }

  for (gsize done = 0; done < self->buffer->len && self->problem == 0;)
    {
      gssize size = write (self->fd, self->buffer->str + done, self->buffer->len - done);

      note_problem (self, size < 0 && errno != EINTR);
      done += (gsize) MAX (size, 0);
    }

  g_string_truncate (self->buffer, 0);
}

gboolean
cli_output_flush (CliOutput *self)
{
  if (self->buffer->len > 0)
    write_buffer (self);
  return self->problem == 0;
}

CliStatus
cli_output_finish (CliOutput *self, CliStatus status)
{
  if (self->buffer->len > 0 || status == CLI_DONE)
    write_buffer (self);

  if (self->path != NULL && self->fd >= 0)
    {
      note_problem (self, self->temporary != NULL && fsync (self->fd) != 0);
      note_problem (self, close (self->fd) != 0);
      note_problem (self, self->temporary != NULL && self->problem == 0 &&
                              g_rename (self->temporary, self->target) != 0);
      if (self->temporary != NULL && self->problem != 0)
        g_unlink (self->temporary);
    }

  g_free (self->temporary);
  g_free (self->target);
  g_string_free (self->buffer, TRUE);

  /* Whoever closed the pipe has read enough. */
  if (self->problem == 0 || self->problem == EPIPE)
    return status;
  return cli_fail (CLI_FAILED, "Cannot write %s: %s",
                   self->path != NULL ? self->path : "the output", g_strerror (self->problem));
}
