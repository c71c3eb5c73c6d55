"""The library's remedies name commands and flags. On a page they name what can be clicked."""

from bank.loading import NAME_YOUR_BANK, SEE_THE_LIST

ON_A_PAGE = {
    SEE_THE_LIST: "They are all listed under Bank.",
    f" {NAME_YOUR_BANK}": "",
    "Add --bank FOLDER, or name its file.": "Write it under Bank with that name, then try again.",
    "See `regrade` and --overwrite.": "To correct it, use the Regrade tab.",
    "Choose another folder, or add --overwrite to set it aside and start again.": "Start a new exam instead.",
    "so --no-loss cannot go with it.": "so untick “Let nobody's marks go down”.",
    "Run `splitmark grade` first.": "Upload the answers under Submissions first.",
    "add --bank with their folder of problems;": "ask them to offer it here;",
}


def for_a_page(message: str) -> str:
    for in_a_terminal, on_a_page in ON_A_PAGE.items():
        message = message.replace(in_a_terminal, on_a_page)
    return message
