from hepgui.gui.self_test.random_actions import RandomUser


def test_random_actions_cause_no_fault_and_leave_nothing_stale(application, qtbot, tmp_path):
    user, verified = RandomUser(1, tmp_path), 0
    try:
        for _ in range(10):
            for _ in range(40):
                user.act()
            verified += user.verify()
    finally:
        user.stop()
    assert verified >= 3
