# Tab completion for bash and zsh: source this file from ~/.bashrc or ~/.zshrc, with resorb on the PATH.
eval "$(resorb completion)"
