# The README's first command must print what the README shows. Usage: check_main_job ASSAY EXAMPLES_FOLDER
check_main_job() {
    local shown printed
    shown=$(sed -n '/^\$ scripts\/run eval examples\/town.simfil$/,/^```$/p' README.md | sed '1d; $d')
    printed=$("$1" eval "$2/town.simfil")
    diff <(echo "${shown:?the README shows no result}") <(echo "$printed")
    echo "The main job runs on $(source /etc/os-release && echo "$PRETTY_NAME")."
}
