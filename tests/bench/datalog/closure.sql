WITH RECURSIVE answer(a, b) AS (
    SELECT a, b FROM edge
    UNION
    SELECT answer.a, edge.b FROM answer JOIN edge ON answer.b = edge.a
)
SELECT a, b FROM answer
