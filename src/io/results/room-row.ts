/** People who share, with their names still as they were typed. */
export interface RoomRow {
  /** Such as "row 3". */
  where: string;
  roomName?: string;
  names: string[];
  /** Whether headings stand right above it, as they do where one result was joined to another. */
  followsHeadings?: boolean;
}

export interface RoomRows {
  rows: RoomRow[];
  /** Whether the file is a result for rooms, as we write it, and so was never meant to be stable. */
  isRoomsResult: boolean;
}
