import type { Feature } from '../interactions/handlers.js';
import {
  boardButton,
  changedBoardForm,
  deleteButton,
  editButton,
  editForm,
  longLinkButton,
  OFFER_BUTTONS,
  pickMenu,
  sourceButton,
  VIEW_BUTTONS,
} from './buttons.js';
import { codeForm, programCommand } from './commands.js';
import { gotoButton, gotoForm, moreMenu, stopsButton, stopsForm } from './debug-forms.js';
import { VIEWS } from './views.js';

export const programs: Feature = {
  commands: VIEWS.map(programCommand),
  clicks: [
    longLinkButton,
    ...VIEW_BUTTONS,
    ...OFFER_BUTTONS,
    boardButton,
    editButton,
    sourceButton,
    deleteButton,
    pickMenu,
    gotoButton,
    stopsButton,
    moreMenu,
  ],
  forms: [codeForm, changedBoardForm, editForm, gotoForm, stopsForm],
};
