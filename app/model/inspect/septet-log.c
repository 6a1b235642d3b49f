/* SPDX-License-Identifier: MIT */

/* The list model of a log, which is filtered and sorted in a thread. */

#include "model/inspect/septet-log.h"
#include "link/tshark/septet-gunzip.h"

/* A list widget looks at every item that takes the place of one that it had. */
#define MAX_REPLACEMENTS 500

/* More than enough of a file to tell its kind. */
#define START_SIZE 4096

/* A snapshot, what is asked of it, and the answer. */
typedef struct
{
  SeptetLogSnapshot *snapshot; /* or NULL */
  SeptetLogFilter filter;
  SeptetLogOrder order;
  GArray *ids;
} View;

typedef struct
{
  View view;
  guint n_known; /* below this id, the view's ids have been filtered before */
} Job;

struct _SeptetLog
{
  GObject parent_instance;

  View wanted; /* without ids */
  View shown;
  GCancellable *cancellable; /* while busy */
  gboolean has_only_grown;
  gboolean is_behind; /* the log has grown since the job began */

  /* While updating, the ids from gap_start on are hidden, for gap_length. */
  gboolean is_updating;
  guint gap_start;
  guint gap_length;
};

enum
{
  PROP_BUSY = 1,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];
static guint updated_signal;

static GType
get_item_type (GListModel *model)
{
  return SEPTET_TYPE_LOG_ENTRY;
}

static guint
get_n_items (GListModel *model)
{
  return SEPTET_LOG (model)->shown.ids->len - SEPTET_LOG (model)->gap_length;
}

static gpointer
get_item (GListModel *model, guint position)
{
  SeptetLog *self = SEPTET_LOG (model);

  if (position >= get_n_items (model))
    return NULL;

  position += position >= self->gap_start ? self->gap_length : 0;
  return septet_log_entry_new (self->shown.snapshot,
                               g_array_index (self->shown.ids, guint, position));
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (SeptetLog,
                               septet_log,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static View
copy_question (const View *view)
{
  View copy = { view->snapshot != NULL ? septet_log_snapshot_ref (view->snapshot) : NULL,
                view->filter, view->order };

  copy.filter.search = g_strdup (view->filter.search);
  return copy;
}

static void
view_clear (View *view)
{
  g_clear_pointer (&view->snapshot, septet_log_snapshot_unref);
  g_clear_pointer (&view->filter.search, g_free);
  g_clear_pointer (&view->ids, g_array_unref);
}

static void
job_free (gpointer job)
{
  view_clear (&((Job *) job)->view);
  g_free (job);
}

static gboolean
orders_equal (SeptetLogOrder a, SeptetLogOrder b)
{
  return a.column == b.column && a.descending == b.descending;
}

/* How many ids mean in @later what they do in @earlier. */
static guint
count_shared_ids (const SeptetLogSnapshot *earlier, const SeptetLogSnapshot *later)
{
  if (earlier == NULL || later == NULL || earlier->rows != later->rows)
    return 0;
  return earlier == later ? earlier->length : earlier->n_settled;
}

/* Takes what @view holds. Only the items that differ are said to change. */
static void
show (SeptetLog *self, View *view)
{
  View old = self->shown;
  guint n_shared = count_shared_ids (old.snapshot, view->snapshot);
  const guint *before = (gpointer) old.ids->data;
  const guint *after = (gpointer) view->ids->data;
  guint n_removed = old.ids->len;
  guint n_added = view->ids->len;
  guint start = 0;

  for (; MIN (n_removed, n_added) > 0 && before[start] == after[start] && before[start] < n_shared;
       start++)
    n_removed--, n_added--;
  while (MIN (n_removed, n_added) > 0 && before[start + n_removed - 1] < n_shared &&
         before[start + n_removed - 1] == after[start + n_added - 1])
    n_removed--, n_added--;

  self->has_only_grown = old.snapshot != NULL && view->snapshot != NULL &&
                         old.snapshot->rows == view->snapshot->rows &&
                         septet_log_filter_equal (&old.filter, &view->filter) &&
                         orders_equal (old.order, view->order);
  self->shown = *view;
  *view = (View){ 0 };
  self->is_updating = TRUE;
  if (n_removed > 0 && n_added > MAX_REPLACEMENTS)
    {
      self->gap_start = start;
      self->gap_length = n_added;
      g_list_model_items_changed (G_LIST_MODEL (self), start, n_removed, 0);
      self->gap_length = n_removed = 0;
    }
  if (n_removed + n_added > 0)
    g_list_model_items_changed (G_LIST_MODEL (self), start, n_removed, n_added);
  self->is_updating = FALSE;

  view_clear (&old);
  g_signal_emit (self, updated_signal, 0);
}

static void
work_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  View *view = &job->view;
  g_autoptr (GArray) known = g_steal_pointer (&view->ids);

  view->ids = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; known != NULL && i < known->len; i++)
    if (g_array_index (known, guint, i) < job->n_known)
      g_array_append_val (view->ids, g_array_index (known, guint, i));

  septet_log_filter_apply (&view->filter, view->snapshot, job->n_known, view->ids, cancellable);
  septet_log_order_apply (view->order, view->snapshot, view->ids, cancellable);
  g_task_return_boolean (task, TRUE);
}

static void start (SeptetLog *self);

static void
on_worked_out (GObject *object, GAsyncResult *result, gpointer unused)
{
  SeptetLog *self = SEPTET_LOG (object);
  Job *job = g_task_get_task_data (G_TASK (result));

  if (!g_task_propagate_boolean (G_TASK (result), NULL))
    return;

  g_clear_object (&self->cancellable);
  show (self, &job->view);
  if (self->is_behind)
    start (self);
  else
    g_object_notify_by_pspec (object, properties[PROP_BUSY]);
}

static void
stop (SeptetLog *self)
{
  g_cancellable_cancel (self->cancellable);
  g_clear_object (&self->cancellable);
  self->is_behind = FALSE;
}

static void
start (SeptetLog *self)
{
  g_autoptr (GTask) task = NULL;
  Job job = { copy_question (&self->wanted) };

  stop (self);
  if (job.view.snapshot == NULL)
    {
      job.view.ids = g_array_new (FALSE, FALSE, sizeof (guint));
      show (self, &job.view);
    }
  else
    {
      if (septet_log_filter_equal (&self->shown.filter, &job.view.filter))
        {
          job.n_known = count_shared_ids (self->shown.snapshot, job.view.snapshot);
          job.view.ids = g_array_ref (self->shown.ids);
        }

      self->cancellable = g_cancellable_new ();
      task = g_task_new (self, self->cancellable, on_worked_out, NULL);
      g_task_set_task_data (task, g_memdup2 (&job, sizeof job), job_free);
      g_task_run_in_thread (task, work_in_thread);
    }
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_BUSY]);
}

static void
septet_log_finalize (GObject *object)
{
  SeptetLog *self = SEPTET_LOG (object);

  stop (self);
  view_clear (&self->wanted);
  view_clear (&self->shown);

  G_OBJECT_CLASS (septet_log_parent_class)->finalize (object);
}

static void
septet_log_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_BUSY)
    g_value_set_boolean (value, septet_log_is_busy (SEPTET_LOG (object)));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
septet_log_class_init (SeptetLogClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->finalize = septet_log_finalize;
  object_class->get_property = septet_log_get_property;

  properties[PROP_BUSY] =
      g_param_spec_boolean ("busy", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, properties);
  updated_signal = g_signal_new ("updated", SEPTET_TYPE_LOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
septet_log_init (SeptetLog *self)
{
  self->shown.ids = g_array_new (FALSE, FALSE, sizeof (guint));
}

SeptetLog *
septet_log_new (void)
{
  return g_object_new (SEPTET_TYPE_LOG, NULL);
}

void
septet_log_set_snapshot (SeptetLog *self, SeptetLogSnapshot *snapshot)
{
  G_GNUC_UNUSED g_autoptr (SeptetLogSnapshot) old = self->wanted.snapshot;

  self->wanted.snapshot = snapshot != NULL ? septet_log_snapshot_ref (snapshot) : NULL;

  /* Starting again each time, the search of a log that grows fast would never end. */
  if (septet_log_is_busy (self) && snapshot != NULL && old->rows == snapshot->rows)
    self->is_behind = TRUE;
  else
    start (self);
}

void
septet_log_set_filter (SeptetLog *self, const SeptetLogFilter *filter)
{
  if (septet_log_filter_equal (filter, &self->wanted.filter))
    return;

  g_free (self->wanted.filter.search);
  self->wanted.filter = *filter;
  self->wanted.filter.search = g_strdup (filter->search);
  start (self);
}

void
septet_log_set_order (SeptetLog *self, SeptetLogOrder order)
{
  if (orders_equal (order, self->wanted.order))
    return;

  self->wanted.order = order;
  start (self);
}

SeptetLogOrder
septet_log_get_order (SeptetLog *self)
{
  return self->wanted.order;
}

gboolean
septet_log_is_busy (SeptetLog *self)
{
  return self->cancellable != NULL;
}

gboolean
septet_log_is_updating (SeptetLog *self)
{
  return self->is_updating;
}

gboolean
septet_log_has_only_grown (SeptetLog *self)
{
  return self->has_only_grown;
}

SeptetLogSnapshot *
septet_log_get_snapshot (SeptetLog *self)
{
  return self->shown.snapshot;
}

GArray *
septet_log_get_ids (SeptetLog *self)
{
  return self->shown.ids;
}

guint
septet_log_get_total (SeptetLog *self)
{
  return self->shown.snapshot != NULL ? self->shown.snapshot->length : 0;
}

static guint
find_id (SeptetLog *self, guint id)
{
  for (guint i = 0; i < self->shown.ids->len; i++)
    if (g_array_index (self->shown.ids, guint, i) == id)
      return i;
  return G_MAXUINT;
}

guint
septet_log_find (SeptetLog *self, SeptetLogEntry *entry)
{
  guint id = septet_log_entry_get_id (entry);

  return id < count_shared_ids (septet_log_entry_get_snapshot (entry), self->shown.snapshot)
             ? find_id (self, id)
             : septet_log_find_line (self, septet_log_entry_get_row (entry)->line);
}

guint
septet_log_find_line (SeptetLog *self, guint line)
{
  guint64 least = G_MAXUINT64;
  guint best = G_MAXUINT;

  for (guint i = 0; i < self->shown.ids->len && least > 0; i++)
    {
      guint id = g_array_index (self->shown.ids, guint, i);
      guint own = septet_log_snapshot_get_row (self->shown.snapshot, id).line;
      guint64 distance = own <= line ? line - own : (guint64) G_MAXUINT + own;

      if (distance < least)
        {
          least = distance;
          best = i;
        }
    }
  return best;
}

/* Neither is text for Compose, whatever it holds. */
static gboolean
is_capture_or_gzipped (GBytes *contents)
{
  g_autoptr (SeptetLogText) text = septet_log_text_new ();
  gsize size;
  const char *bytes = g_bytes_get_data (contents, &size);

  septet_log_text_append (text, bytes, MIN (size, START_SIZE));
  return septet_log_text_is_capture (text) ||
         (size >= strlen (SEPTET_GZIP_MAGIC) &&
          memcmp (bytes, SEPTET_GZIP_MAGIC, strlen (SEPTET_GZIP_MAGIC)) == 0);
}

gboolean
septet_log_is_one (GBytes *contents)
{
  g_autoptr (SeptetDecoder) decoder = septet_decoder_new (NULL);
  g_autoptr (SeptetReader) reader = septet_reader_new (decoder);
  g_autoptr (SeptetMessage) message = NULL;
  g_autoptr (GError) error = NULL;
  guint line = 0;

  if (is_capture_or_gzipped (contents))
    return TRUE;

  septet_reader_feed (reader, g_bytes_get_data (contents, NULL), g_bytes_get_size (contents));
  septet_reader_finish (reader);
  message = septet_reader_pop_message (reader);
  error = septet_reader_pop_error (reader, &line);
  return message != NULL || line > 0;
}
