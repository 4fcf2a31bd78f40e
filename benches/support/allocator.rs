//! The command's allocator, so that a benchmark takes as long as the command would.

#[cfg(all(feature = "command", target_os = "linux", target_env = "gnu"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;
