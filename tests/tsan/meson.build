# Sends Breit's calls of GLib's synchronization through annotate-glib.c.
wrapped = []
foreach name : [
  'g_atomic_rc_box_release_full',
  'g_mutex_lock',
  'g_mutex_unlock',
  'g_once_impl',
  'g_once_init_enter',
  'g_once_init_leave',
  'g_task_propagate_pointer',
  'g_task_return_pointer',
  'g_task_run_in_thread',
]
  wrapped += '-Wl,--wrap=' + name
endforeach

annotations_dep = declare_dependency(
  link_whole: static_library('annotate-glib', 'annotate-glib.c', dependencies: gio_dep),
  link_args: wrapped,
  dependencies: gio_dep,
)
glib_dep = annotations_dep
gio_dep = annotations_dep
