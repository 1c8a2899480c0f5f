# Completion for bash and zsh: source this file, with glueball on the PATH.
eval "$(glueball completion)"
