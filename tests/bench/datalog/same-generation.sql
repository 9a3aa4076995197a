WITH RECURSIVE answer(a, b) AS (
    SELECT x.b, y.b FROM parent x JOIN parent y ON x.a = y.a WHERE x.b <> y.b
    UNION
    SELECT x.b, y.b FROM answer JOIN parent x ON answer.a = x.a JOIN parent y ON answer.b = y.a
)
SELECT a, b FROM answer
