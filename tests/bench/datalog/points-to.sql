-- Two rules use the relation twice. In DuckDB `answer` is the last round's rows and `recurring.answer` all so far,
-- so each of them is written once for either use being new.
WITH RECURSIVE answer(a, b) AS (
    SELECT a, b FROM address
    UNION (
        SELECT assign.a, q.b FROM assign JOIN answer q ON assign.b = q.a
        UNION ALL
        SELECT load.a, r.b FROM load JOIN answer q ON load.b = q.a JOIN recurring.answer r ON q.b = r.a
        UNION ALL
        SELECT load.a, r.b FROM load JOIN recurring.answer q ON load.b = q.a JOIN answer r ON q.b = r.a
        UNION ALL
        SELECT p.b, q.b FROM store JOIN answer p ON store.a = p.a JOIN recurring.answer q ON store.b = q.a
        UNION ALL
        SELECT p.b, q.b FROM store JOIN recurring.answer p ON store.a = p.a JOIN answer q ON store.b = q.a
    )
)
SELECT a, b FROM answer
