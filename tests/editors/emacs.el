;;; emacs.el --- A session in eglot  -*- lexical-binding: t -*-

(defun assay-test-wait (what condition)
  "Wait until CONDITION gives a value, and return it.  Fail by naming WHAT."
  (let ((deadline (+ (float-time) 30)) result)
    (while (not (setq result (funcall condition)))
      (when (> (float-time) deadline)
        (error "Expected %s" what))
      (accept-process-output nil 0.05))
    result))

(defun assay-test-open-with-typo (file text meant)
  "Open FILE with TEXT, and wait for the server to suggest MEANT."
  (write-region text nil file)
  (find-file file)
  ;; `eglot-ensure' connects after the next command, and a batch run has none.
  (run-hooks 'post-command-hook)
  (assay-test-wait (concat "a connection for " file) #'eglot-current-server)
  (flymake-start)
  (assay-test-wait (concat "a suggestion of " meant)
                   (lambda ()
                     (seq-find (lambda (diagnostic)
                                 (string-match-p (concat "did you mean ." meant) (flymake-diagnostic-text diagnostic)))
                               (flymake-diagnostics)))))

(assay-test-open-with-typo "town.simfil" "count(features.*)\nfeatures.*.propertes" "properties")

(goto-char (point-max))
(delete-char -5)
(eglot--signal-textDocument/didChange)
(completion-at-point)
(assay-test-wait "a completed field" (lambda () (string-suffix-p "features.*.properties" (buffer-string))))

(goto-char 3)
(let (shown)
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq shown text)))
  (set-window-buffer nil (current-buffer))
  (assay-test-wait "a hover with the number of features" (lambda () (and shown (string-match-p "^14$" shown)))))

(eglot-shutdown (eglot-current-server))

(dolist (script '(("town.computo" "cuont([])" "count")
                  ("town.computo.json" "[\"cuont\", []]" "count")
                  ("wolf.molang" "math.clmap(1, 2, 3)" "clamp")
                  ("a.ascent" "relation edge(i32); egde(1);" "edge")))
  (apply #'assay-test-open-with-typo script)
  (eglot-shutdown (eglot-current-server)))
