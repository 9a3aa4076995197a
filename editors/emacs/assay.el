;;; assay.el --- simfil, Computo, Molang and Ascent on live data  -*- lexical-binding: t -*-

;;; Commentary:

;; A major mode for each of assay's languages, which starts its server in eglot.
;; Emacs 29 and later colour them with the tree-sitter parsers beside this file.

;;; Code:

(require 'eglot)
(require 'treesit nil t)

(defconst assay--folder (file-name-directory (or load-file-name buffer-file-name)))

(defun assay--colour (language)
  "Colour this buffer as LANGUAGE, or only its strings and comments if there is no parser."
  (setq font-lock-defaults '(nil))
  (when (and (fboundp 'treesit-ready-p) (treesit-available-p))
    (add-to-list 'treesit-extra-load-path assay--folder)
    (when (treesit-ready-p language t)
      (let ((query (with-temp-buffer
                     (insert-file-contents (expand-file-name (format "queries/%s/highlights.scm" language) assay--folder))
                     (buffer-string))))
        (treesit-parser-create language)
        (setq-local treesit-font-lock-feature-list '((all)))
        (setq-local treesit-font-lock-settings (treesit-font-lock-rules :language language :feature 'all query))
        (treesit-major-mode-setup)))))

(define-derived-mode simfil-mode prog-mode "simfil"
  "Major mode for simfil query files."
  (setq-local comment-start "// ")
  (modify-syntax-entry ?/ ". 12")
  (modify-syntax-entry ?\n ">")
  (modify-syntax-entry ?' "\"")
  (assay--colour 'simfil))

(define-derived-mode computo-mode prog-mode "Computo"
  "Major mode for Computo's sugar."
  (setq-local comment-start "-- ")
  (modify-syntax-entry ?- ". 12")
  (modify-syntax-entry ?\n ">")
  (assay--colour 'computo))

(define-derived-mode computo-json-mode js-mode "Computo/JSON"
  "Major mode for Computo scripts in JSON.")

(define-derived-mode molang-mode prog-mode "Molang"
  "Major mode for Molang scripts."
  (setq-local comment-start "# ")
  (modify-syntax-entry ?# "<")
  (modify-syntax-entry ?\n ">")
  (modify-syntax-entry ?' "\"")
  (assay--colour 'molang))

(define-derived-mode ascent-mode prog-mode "Ascent"
  "Major mode for Ascent programs."
  (setq-local comment-start "// ")
  (modify-syntax-entry ?/ ". 124b")
  (modify-syntax-entry ?* ". 23n")
  (modify-syntax-entry ?\n "> b")
  (assay--colour 'ascent))

(pcase-dolist (`(,ending . ,mode) '((".simfil" . simfil-mode)
                                    (".computo" . computo-mode)
                                    (".computo.json" . computo-json-mode)
                                    (".molang" . molang-mode)
                                    (".ascent" . ascent-mode)))
  (add-to-list 'auto-mode-alist (cons (concat (regexp-quote ending) "\\'") mode))
  (add-to-list 'eglot-server-programs (list mode "assay" "lsp"))
  (add-hook (intern (format "%s-hook" mode)) #'eglot-ensure))

(provide 'assay)

;;; assay.el ends here
