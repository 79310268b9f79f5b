import "./dialog.css";
import { X } from "lucide-react";
import { Dialog as Modal } from "radix-ui";
import { type ReactNode, useState } from "react";

interface Props {
  title: string;
  /** A line below the title. */
  summary?: ReactNode;
  /** In pixels. */
  width?: number;
  className?: string;
  /** The buttons along the bottom. */
  footer?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** A modal window, open for as long as it is rendered. */
export function Dialog({ title, summary, width = 560, className = "", footer, onClose, children }: Props) {
  const [opener] = useState(document.activeElement);
  // Radix would return the focus to a trigger, which these dialogs lack. What has taken the focus since keeps it.
  const returnFocus = () => document.activeElement === document.body && opener instanceof HTMLElement && opener.focus();
  return (
    <Modal.Root open onOpenChange={onClose}>
      <Modal.Portal>
        <Modal.Overlay className="dialog-shade" />
        <Modal.Content
          className={`dialog ${className}`}
          style={{ width }}
          onCloseAutoFocus={returnFocus}
          {...(!summary && { "aria-describedby": undefined })}
        >
          <div className="dialog-head">
            <Modal.Title>{title}</Modal.Title>
            {summary && <Modal.Description>{summary}</Modal.Description>}
          </div>
          <div className="dialog-body">{children}</div>
          {footer && <div className="dialog-foot">{footer}</div>}
          <Modal.Close className="button icon dialog-close" aria-label="Close">
            <X />
          </Modal.Close>
        </Modal.Content>
      </Modal.Portal>
    </Modal.Root>
  );
}
