//! The `plantc` command.

fn main() -> std::process::ExitCode {
    plantc::run_command_line()
}
