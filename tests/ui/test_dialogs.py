"""What all dialogs have in common: how they close, how tall they are, and whose words they use."""

from tests.support.explorer import explorer

SMALL = (80, 24)


async def test_q_closes_each_list_and_nothing_else():
    async with explorer(demo="paper", subject="Mira", permission="/tp", size=SMALL) as ui:
        await ui.press("g")
        for key in ("W", "D", "A", "H", "!", "V", "S", "L", "f", "s", "q", "ctrl+t"):
            await ui.press(key)
            assert ui.app.screen is not ui.view, key
            await ui.press("q")
            assert ui.app.is_running and ui.app.screen is ui.view, key


async def test_the_review_of_a_small_edit_leaves_the_verdict_in_sight():
    async with explorer(demo="paper", subject="Mira", permission="/tp") as ui:
        await ui.press("g", "s")
        await ui.sees("+- essentials.tp")
        assert "Review 1 unsaved edit" in ui.text and "✓ GRANTED" in ui.text


async def test_a_luckperms_group_goes_by_its_bare_name():
    async with explorer(demo="paper", subject="Tomas", permission="/fly") as ui:
        await ui.press("3")
        await ui.sees("patron ran out for Tomas")
        assert "parent patron  expired" in ui.text and "└ patron  expired" in ui.text
        await ui.press("=")
        assert "admin  default  helper" in ui.text and "group:" not in ui.text


async def test_sponge_data_keeps_its_collections_and_counts_both_layers():
    async with explorer(demo="sponge", subject="dave", permission="homes.set") as ui:
        assert " 2 entries " in ui.text
        await ui.press("W")
        assert "Who has homes.set" in ui.text and "user:Alice" in ui.words and "group:admin" in ui.words
